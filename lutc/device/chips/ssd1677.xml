<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1677 datasheet Rev 1.0. -->
<chip id="ssd1677" zephyr="true" like="ssd" layout="ssd105" sources="960" gates="680" groups="10" ram="pixels"
      vsh2="below-vsh">
  <registers>
    <register code="32" name="lut" table="105"/>
    <register code="03" name="gate_volts" reset="00" default="17"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2b" name="vcom_control" reset="04 63" sent="if-vcom-moves"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="vsh" register="04" byte="0"><codes from="23" to="4b" values="9" step="0.2"/></rail>
  <rail name="vcom" register="2c"><codes from="08" to="a0" every="4" values="-0.2" step="-0.1"/></rail>
  <rail name="gate" register="03" mask="1f">
    <codes from="07" to="17" values="12" step="0.5"/>
    <codes from="00" values="20"/>
  </rail>
  <!-- The datasheet has no table. Code 2 follows from published BUSY times. -->
  <rates doubt="only 50 Hz is measured on this chip; one report fits 25 Hz times the code, if its probe ran twice">
    <codes from="02" values="50"/>
    <codes from="01" to="08" values="25" step="25" trust="guess"/>
    <codes from="0f" values="200" trust="unlisted"/>
  </rates>
  <timing tail-frames="0" fixed-ms="0" power-on-ms="82" power-off-ms="139" measured="true"/>
  <sequence name="sleep"><send command="10" data="03"/></sequence>
  <sequence name="window">
    <send command="44" data="left.lo left.hi right.lo right.hi"/>
    <send command="45" data="top.lo top.hi bottom.lo bottom.hi"/>
    <send command="4e" data="left.lo left.hi"/>
    <send command="4f" data="top.lo top.hi"/>
  </sequence>
  <record registers="32 03 04 2c" padding="2"/>
  <otp ranges="sixteenths" ranges-at="3808" records-at="0" stride="112" count="34"/>
</chip>
