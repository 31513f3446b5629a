<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8175c datasheet B0.8. It has two tables. Bit 5 of 0x50 says whether all pixels play them, or
     only those that change. The times are from GxEPD2_102.h, whose refreshes leave no room in BUSY
     for the two closing frames of the datasheet. That driver relies on the new plane being copied to the old. -->
<chip id="uc8175" like="uc" aliases="il0323 wf8101" layout="uc6_two" sources="80" gates="160" groups="7"
      groups-bwr="0" planes="copied">
  <registers>
    <register code="01" name="power" reset="03 00 26 26"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="13"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d2" host="1f"/>
    <register code="23" name="lut_white" table="42"/>
    <register code="24" name="lut_black" table="42"/>
    <register code="2a" name="lut_option" reset="00"/>
  </registers>
  <rail name="vsh2" mask="00"><codes from="00" values="0"/></rail>
  <rail name="gate" register="01" byte="1" mask="07"><codes from="00" values="16 15 14 13 12 11 11 11"/></rail>
  <rates register="30" mask="3f">
    <codes from="00" to="27" values="2.5" step="2.5"/>
    <codes from="28" to="3f" values="100"/>
  </rates>
  <setting name="source" register="00" mask="30">
    <choice name="registers" value="20" match="20"/><choice name="otp" value="10" match="30"/>
  </setting>
  <setting name="mode"/>
  <setting name="border" register="50" mask="c0" polarity="10" flips="c0">
    <choice name="float" value="00"/><choice name="vcom" value="c0"/>
    <choice name="row2" value="40"/><choice name="row1" value="80"/>
  </setting>
  <setting name="pixels" register="50" mask="20">
    <choice name="all" value="00"/><choice name="changed" value="20"/>
  </setting>
  <xon register="2a" mask="7f"/>
  <hazard register="2a" mask="80" effect="selects an option that the datasheet does not explain (EOPT)"
          severity="warning"/>
  <timing tail-frames="0" fixed-ms="0" power-on-ms="210" power-off-ms="202" measured="true"/>
  <commands>
    <command code="06" name="charge pump setting (CPSET)"/>
    <command code="23" name="white LUT (LUTW)"/>
    <command code="24" name="black LUT (LUTB)"/>
  </commands>
  <sequence name="setup"><send command="61" data="width.lo height.lo"/></sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90" data="left.lo right.lo top.lo bottom.lo 01"/>
  </sequence>
  <otp ranges="up-to" ranges-at="3" records-at="48" stride="96" count="10" second-bank="1024"
       second-bank-wins="true">
    <copy from="0" register="30"/>
    <copy from="1" length="3" register="01" byte="1"/>
    <copy from="4" register="82"/>
    <copy from="5" register="2a"/>
    <copy from="6" length="42" register="23"/>
    <copy from="48" length="42" register="24"/>
  </otp>
</chip>
