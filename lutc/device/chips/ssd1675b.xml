<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1675B datasheet Rev 1.4. -->
<chip id="ssd1675b" like="ssd1675a" zephyr="false" layout="ssd100" groups="10"
      difference="takes a 100-byte table of 10 groups">
  <registers>
    <register code="32" name="lut" table="100"/>
    <register code="03" name="gate_volts" reset="00" default="17"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2b" name="vcom_control" reset="04 63" sent="if-vcom-moves"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="3a" name="dummy_lines" reset="30"/>
    <register code="3b" name="line_width" reset="0a"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="gate" register="03" mask="1f">
    <codes from="07" to="17" values="12" step="0.5"/>
    <codes from="00" values="20" trust="unlisted"/>
  </rail>
  <setting name="ping-pong" register="37" byte="5" mask="40">
    <choice name="no" value="00"/><choice name="yes" value="40"/>
  </setting>
  <timing tail-frames="0" fixed-ms="0" power-on-ms="90" power-off-ms="230" measured="true"/>
  <sequence name="otp">
    <send command="3c" data="01"/>
    <send when="not-forced" command="18" data="80"/>
    <send when="not-forced" command="22" data="f7"/>
    <send when="forced" command="1a" data="celsius.lo 00"/>
    <send when="forced" command="22" data="91"/>
    <send when="forced" command="20"/><wait/>
    <send when="forced" command="22" data="c7"/>
  </sequence>
  <record registers="32 03 04 2c 3a 3b"/>
  <otp ranges="sixteenths" ranges-at="3852" records-at="0" stride="107" count="36"/>
</chip>
