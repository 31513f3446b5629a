<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8176c datasheet A0.1, which leaves the tables out: they are the UC8151C's, as drivers and
     OTP dumps show. -->
<chip id="uc8176" like="uc8151c" zephyr="true" aliases="il0398" sources="400" gates="300">
  <timing tail-frames="2" fixed-ms="4" power-on-ms="37" power-off-ms="30" measured="true"/>
  <sequence name="setup"><send command="61" data="width.hi width.lo height.hi height.lo"/></sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90"
          data="left.hi left.lo right.hi right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
  <otp ranges="up-to" ranges-at="2" records-at="256" stride="256" count="15" mode-at="33">
    <copy from="0" register="30"/>
    <copy from="1" length="4" register="01" byte="1"/>
    <copy from="5" register="82"/>
    <copy from="6" length="44" register="20"/>
    <copy from="50" length="42" register="21"/>
    <copy from="92" length="42" register="22"/>
    <copy from="134" length="42" register="23"/>
    <copy from="176" length="42" register="24"/>
  </otp>
</chip>
