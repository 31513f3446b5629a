<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1680 datasheet Rev 0.14. VSL stops at -9 V, as its electrical table says, though its
     command table has codes from -5 V. Drivers treat the SSD1680A and SSD1680Z as this chip. -->
<chip id="ssd1680" like="ssd" zephyr="true" aliases="ssd1680a ssd1680z" layout="ssd153" sources="176" gates="296" groups="12">
  <registers>
    <register code="32" name="lut" table="153"/>
    <register code="3f" name="end_option" reset="02" default="22"/>
    <register code="03" name="gate_volts" reset="00" default="17"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2b" name="vcom_control" reset="04 63" sent="if-vcom-moves"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <!-- The datasheet has no table. Code 2 follows from published BUSY times. -->
  <rates doubt="only 50 Hz is measured on this chip; 25 to 125 Hz are carried over from the SSD1681, and nothing supports more">
    <codes from="02" values="50"/>
    <codes from="01" to="07" values="25" step="25" trust="guess"/>
    <codes from="08" values="200 37.5 62.5 87.5 112.5" trust="unlisted"/>
  </rates>
  <setting name="ending" register="3f">
    <choice name="discharge" value="22"/><choice name="hold" value="07"/>
  </setting>
  <setting name="border" register="3c" mask="f7">
    <choice name="vcom" value="80" match="c0"/><choice name="float" value="c0" match="c0"/>
    <choice name="row0" value="04" match="c3"/><choice name="row1" value="05" match="c3"/>
    <choice name="row2" value="06" match="c3"/><choice name="row3" value="07" match="c3"/>
    <choice name="gnd" value="40" match="f0"/><choice name="vsh" value="50" match="f0"/>
    <choice name="vsl" value="60" match="f0"/><choice name="vsh2" value="70" match="f0"/>
  </setting>
  <timing tail-frames="0" fixed-ms="0" power-on-ms="95" power-off-ms="140" measured="true"/>
  <record registers="32 3f 03 04 2c"/>
  <otp ranges="sixteenths" ranges-at="5724" records-at="0" stride="159" count="36"/>
</chip>
