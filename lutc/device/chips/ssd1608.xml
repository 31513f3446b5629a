<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1608 datasheet Rev 1.1. Rails, line widths and border all differ from the later parts.
     The SSD1607 (Rev 0.20) has the same table and codes, for 200 x 300; it resets 0x3A to 16. -->
<chip id="ssd1608" like="ssd" zephyr="true" aliases="il3820 il3829 ssd1607" layout="ssd30" sources="240" gates="320"
      groups="20" ram="single">
  <registers>
    <register code="32" name="lut" table="30"/>
    <register code="03" name="gate_volts" reset="ea"/>
    <register code="04" name="source_volts" reset="0a"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="3a" name="dummy_lines" reset="02"/>
    <register code="3b" name="line_width" reset="08"/>
    <register code="3c" name="border" reset="71"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="vsh" register="04" mask="0f"><codes from="00" to="0e" values="10" step="0.5"/></rail>
  <rail name="vsl" register="04" mask="0f"><codes from="00" to="0e" values="-10" step="-0.5"/></rail>
  <rail name="vsh2" mask="00"><codes from="00" values="0"/></rail>
  <rail name="gate" register="03" mask="f0"><codes from="00" to="0e" values="15" step="0.5"/></rail>
  <rail name="gate_low" register="03" mask="0f"><codes from="00" to="0a" values="-15" step="-0.5"/></rail>
  <!-- The datasheet gives the range but no codes; these are the IL3895's. -->
  <rail name="vcom" register="2c"><codes from="0f" to="cd" values="-0.2" step="-0.02" trust="guess"/></rail>
  <line-widths register="3b" mask="0f">
    <codes from="00" values="30 34 38 40 44 46 52 56 62 68 78 88 104 125 156 208"/>
  </line-widths>
  <setting name="border" register="3c" mask="73">
    <choice name="float" value="71" match="70"/>
    <choice name="row0" value="30" match="43"/><choice name="row1" value="31" match="43"/>
    <choice name="row2" value="32" match="43"/><choice name="row3" value="33" match="43"/>
    <choice name="gnd" value="41" match="70"/><choice name="vsh" value="51" match="70"/>
    <choice name="vsl" value="61" match="70"/>
  </setting>
  <setting name="old-image" register="21" mask="80">
    <choice name="ram" value="00"/><choice name="zeros" value="80"/>
  </setting>
  <setting name="ping-pong"/>
  <hazard register="22" mask="08" effect="adds an initial pass that lutc does not count"/>
  <timing tail-frames="0" fixed-ms="12" power-on-ms="72" power-off-ms="93" measured="true"/>
  <!-- There is no internal sensor, and the chip keeps the old image itself. -->
  <sequence name="otp">
    <send when="not-forced" command="22" data="f7"/>
    <send when="forced" command="1a" data="celsius.lo 00"/>
    <send when="forced" command="22" data="d7"/>
  </sequence>
  <sequence name="load"/>
  <sequence name="old"><send command="24"/></sequence>
  <sequence name="red"><send command="24"/></sequence>
  <record registers="32 04" padding="1"/>
  <read-back table="33" vcom="2d"/>
  <otp ranges="sixteenths" ranges-at="224" records-at="0" stride="32" count="7" unranged="1"/>
</chip>
