<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1619A datasheet Rev 0.10. No measured times are public: these are the SSD1675A's. -->
<chip id="ssd1619a" like="ssd1675a" zephyr="false" aliases="ssd1619" sources="400" gates="300">
  <registers>
    <register code="32" name="lut" table="70"/>
    <register code="03" name="gate_volts" reset="19" default="15"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="3a" name="dummy_lines" reset="2c"/>
    <register code="3b" name="line_width" reset="0a"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <timing tail-frames="0" fixed-ms="20" power-on-ms="91" power-off-ms="173" measured="false"/>
</chip>
