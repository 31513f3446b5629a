<?xml version="1.0" encoding="UTF-8"?>
<!-- SSD1683 datasheet Rev 1.0. Bit 3 of 0x22 decides how the same 227 bytes are read. It gives no
     reset value for 0x3F: that one is the SSD1680's. Drivers leave 0x21 at 40 00 for OTP, so
     each upload sends it. -->
<chip id="ssd1683" zephyr="true" like="ssd" layout="ssd227" sources="400" gates="300" groups="6" groups-bwr="8">
  <registers>
    <register code="32" name="lut" table="227"/>
    <register code="3f" name="end_option" reset="02" default="22"/>
    <register code="03" name="gate_volts" reset="00" default="17"/>
    <register code="04" name="source_volts" reset="41 a8 32"/>
    <register code="2c" name="vcom" reset="00" sent="if-given"/>
    <register code="21" name="ram_option" reset="00 00"/>
    <register code="37" name="display_option" reset="00 00 00 00 00 00 00 00 00 00" sent="if-given"/>
    <register code="3c" name="border" reset="c0" default="80"/>
    <register code="22" name="update" reset="ff" default="c7"/>
  </registers>
  <rail name="vsh" register="04" byte="0"><codes from="21" to="4b" values="8.6" step="0.2"/></rail>
  <rail name="vsh2" register="04" byte="1">
    <codes from="21" to="4b" values="8.6" step="0.2"/>
    <codes from="8e" to="cc" values="2.4" step="0.1"/>
  </rail>
  <rail name="vsl" register="04" byte="2"><codes from="0a" to="3a" every="2" values="-5" step="-0.5"/></rail>
  <rates>
    <codes from="01" values="25 50 75 100 125"/>
    <codes from="09" values="37.5 62.5 87.5 112.5"/>
  </rates>
  <setting name="mode" register="22" mask="08">
    <choice name="bw" value="08"/><choice name="bwr" value="00"/>
  </setting>
  <setting name="ending" register="3f">
    <choice name="discharge" value="22"/><choice name="hold" value="07"/>
  </setting>
  <timing tail-frames="0" fixed-ms="0" discharge-frames="2" discharge-ms="1" power-on-ms="95" power-off-ms="140" measured="true"/>
  <sequence name="otp">
    <send command="3c" data="01"/>
    <send when="not-forced" command="18" data="80"/>
    <send when="not-forced" command="22" data="f7"/>
    <send when="forced" command="1a" data="celsius.lo"/>
    <send when="forced" command="22" data="91"/>
    <send when="forced" command="20"/><wait/>
    <send when="forced" command="22" data="c7"/>
  </sequence>
  <record registers="32 3f 03 04 2c"/>
  <otp ranges="degrees" ranges-at="5592" records-at="0" stride="233" count="24"/>
</chip>
