<?xml version="1.0" encoding="UTF-8"?>
<!-- IL3897 datasheet v1.1, with the narrower rail ranges of the SSD1619A. Commands 0x18 and 0x2B,
     and 0x22 = 91 and B1, are from Xingtai's 2.9 inch specification. The IL3897 itself has no
     internal sensor: give it an external one, or force the temperature. -->
<chip id="ssd1675a" like="ssd" zephyr="true" aliases="il3897" layout="ssd70" sources="160" gates="296" groups="7"
      difference="takes a 70-byte table of 7 groups">
  <registers>
    <register code="32" name="lut" table="70"/>
    <register code="03" name="gate_volts" reset="19" default="15"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2b" name="vcom_control" reset="04 63" sent="if-vcom-moves"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="3a" name="dummy_lines" reset="30"/>
    <register code="3b" name="line_width" reset="0a"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="gate" register="03" mask="1f"><codes from="03" to="17" values="10" step="0.5"/></rail>
  <line-widths register="3b" mask="0f">
    <codes from="02" values="16 19 22 26 30 36 42 50 58 68 88 118 158"/>
  </line-widths>
  <!-- Undocumented; Waveshare's EPD_2in13_V2.c relies on it. -->
  <setting name="ping-pong" register="37" byte="4" mask="40">
    <choice name="no" value="00"/><choice name="yes" value="40"/>
  </setting>
  <timing tail-frames="0" fixed-ms="20" power-on-ms="91" power-off-ms="173" measured="true"/>
  <sequence name="setup">
    <send command="12"/><wait/>
    <send command="74" data="54"/>
    <send command="7e" data="3b"/>
    <send command="01" data="last_gate.lo last_gate.hi 00"/>
    <send command="11" data="03"/>
  </sequence>
  <!-- 0x22 = F7 is not listed for this chip or the SSD1619A: load first, then display. -->
  <sequence name="otp">
    <send command="3c" data="01"/>
    <send when="not-forced" command="18" data="80"/>
    <send when="not-forced" command="22" data="b1"/>
    <send when="forced" command="1a" data="celsius.lo 00"/>
    <send when="forced" command="22" data="91"/>
    <send command="20"/><wait/>
    <send command="22" data="c7"/>
  </sequence>
  <record registers="32 03 04 3a 3b"/>
  <!-- 0x33 is undocumented; OpenEPaperLink relies on it. -->
  <read-back table="33" vcom="2d"/>
  <otp ranges="sixteenths" ranges-at="1900" records-at="0" stride="76" count="25"/>
</chip>
