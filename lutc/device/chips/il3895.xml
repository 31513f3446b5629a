<?xml version="1.0" encoding="UTF-8"?>
<!-- IL3895 datasheet, which publishes one code for each rail and one line width. The width of code
     08 and the times follow from the two refreshes that GxEPD2_213.h reports. Drivers treat the
     SSD1673A as this chip; its own datasheet was not read. -->
<chip id="il3895" like="ssd1608" zephyr="false" aliases="ssd1673a ssd1673" layout="ssd29" sources="150" gates="250"
      groups="5">
  <registers>
    <register code="32" name="lut" table="29" padding="1"/>
    <register code="03" name="gate_volts" reset="10 0a"/>
    <register code="04" name="source_volts" reset="19"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="3a" name="dummy_lines" reset="06"/>
    <register code="3b" name="line_width" reset="0b"/>
    <register code="3c" name="border" reset="71"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="vsh" register="04" mask="1f"><codes from="19" values="15"/></rail>
  <rail name="vsl" register="04" mask="1f"><codes from="19" values="-15"/></rail>
  <rail name="gate" register="03" mask="1f"><codes from="10" values="22"/></rail>
  <rail name="gate_low" register="03" byte="1" mask="0f"><codes from="0a" values="-20"/></rail>
  <rail name="vcom" register="2c"><codes from="0f" to="9b" every="5" values="-0.2" step="-0.1"/></rail>
  <line-widths register="3b" mask="0f"><codes from="08" every="3" values="58.2 78"/></line-widths>
  <hazard register="22" mask="08" effect="adds an initial pass that lutc does not count"/>
  <hazard register="32" byte="10" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="11" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="12" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="13" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="14" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="15" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="26" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="27" effect="must be zero, says the datasheet"/>
  <hazard register="32" byte="28" effect="must be zero, says the datasheet"/>
  <timing tail-frames="0" fixed-ms="11" power-on-ms="73" power-off-ms="136" measured="true"/>
  <sequence name="setup">
    <send command="12"/><wait/>
    <send command="01" data="last_gate.lo 00"/>
    <send command="11" data="03"/>
  </sequence>
  <sequence name="window">
    <send command="44" data="left.byte right.byte"/>
    <send command="45" data="top.lo bottom.lo"/>
    <send command="4e" data="left.byte"/>
    <send command="4f" data="top.lo"/>
  </sequence>
  <record registers="32 3a 04 3b"/>
  <read-back/>
</chip>
