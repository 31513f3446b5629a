<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8276c datasheet A0.6. Its OTP records are laid out as the UC8253's. That it copies
     the new plane to the old follows from GxEPD2_420_SE0420NQ04.cpp, which writes only the new. -->
<chip id="uc8276" like="uc8253" sources="400" gates="300" planes="copied">
  <timing tail-frames="2" fixed-ms="21" power-on-ms="46" power-off-ms="40" measured="true"/>
  <sequence name="setup"><send command="61" data="width.hi width.lo height.hi height.lo"/></sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90"
          data="left.hi left.lo right.hi right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
  <otp ranges="up-to" ranges-at="29" records-at="40" stride="233" count="12" second-bank="3072"
       mode-at="2"/>
</chip>
