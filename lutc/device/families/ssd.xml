<?xml version="1.0" encoding="UTF-8"?>
<!-- What the Solomon Systech parts share. Each chip replaces what differs. -->
<chip id="ssd" family="ssd" busy="high" ram="bytes">
  <rail name="vsh" register="04" byte="0">
    <codes from="23" to="4b" values="9" step="0.2"/>
    <codes from="8e" to="ce" values="2.4" step="0.1"/>
  </rail>
  <rail name="vsh2" register="04" byte="1">
    <codes from="23" to="4b" values="9" step="0.2"/>
    <codes from="8e" to="ce" values="2.4" step="0.1"/>
  </rail>
  <rail name="vsl" register="04" byte="2"><codes from="1a" to="3a" every="2" values="-9" step="-0.5"/></rail>
  <rail name="vcom" register="2c"><codes from="08" to="78" every="4" values="-0.2" step="-0.1"/></rail>
  <rail name="gate" register="03" mask="1f">
    <codes from="03" to="17" values="10" step="0.5"/>
    <codes from="00" values="20"/>
  </rail>

  <setting name="source" register="22" mask="10">
    <choice name="registers" value="00"/><choice name="otp" value="10"/>
  </setting>
  <setting name="power-on" register="22" mask="c0">
    <choice name="yes" value="c0" match="40"/><choice name="no" value="00" match="40"/>
  </setting>
  <setting name="power-off" register="22" mask="03">
    <choice name="yes" value="03" match="02"/><choice name="no" value="00" match="02"/>
  </setting>
  <setting name="border" register="3c" mask="f3">
    <choice name="vcom" value="80" match="c0"/><choice name="float" value="c0" match="c0"/>
    <choice name="row0" value="00" match="c3"/><choice name="row1" value="01" match="c3"/>
    <choice name="row2" value="02" match="c3"/><choice name="row3" value="03" match="c3"/>
    <choice name="gnd" value="40" match="f0"/><choice name="vsh" value="50" match="f0"/>
    <choice name="vsl" value="60" match="f0"/><choice name="vsh2" value="70" match="f0"/>
  </setting>

  <setting name="old-image" register="21" mask="40">
    <choice name="ram" value="00"/><choice name="zeros" value="40"/>
  </setting>
  <setting name="ping-pong" register="37" byte="5" mask="40">
    <choice name="no" value="00"/><choice name="yes" value="40"/>
  </setting>

  <zephyr>
    <property register="32" name="lut"/>
    <property register="03" name="gdv"/>
    <property register="04" name="sdv"/>
    <property register="2c" name="vcom" cell="true"/>
    <property register="3c" name="border-waveform" cell="true"/>
    <property register="3a" name="dummy-line" cell="true"/>
    <property register="3b" name="gate-line-width" cell="true"/>
  </zephyr>

  <commands>
    <command code="01" name="driver output control"/>
    <command code="03" name="gate driving voltage"/>
    <command code="04" name="source driving voltage"/>
    <command code="0c" name="booster soft start"/>
    <command code="10" name="deep sleep mode"/>
    <command code="11" name="data entry mode"/>
    <command code="12" name="software reset"/>
    <command code="18" name="temperature sensor selection"/>
    <command code="1a" name="temperature register"/>
    <command code="20" name="master activation"/>
    <command code="21" name="display update control 1"/>
    <command code="22" name="display update control 2"/>
    <command code="24" name="write black and white RAM"/>
    <command code="26" name="write red RAM"/>
    <command code="2b" name="VCOM control"/>
    <command code="2c" name="VCOM register"/>
    <command code="32" name="LUT register"/>
    <command code="37" name="display option"/>
    <command code="3a" name="dummy line period"/>
    <command code="3b" name="gate line width"/>
    <command code="3c" name="border waveform control"/>
    <command code="3f" name="end option"/>
    <command code="44" name="RAM X start and end"/>
    <command code="45" name="RAM Y start and end"/>
    <command code="4e" name="RAM X counter"/>
    <command code="4f" name="RAM Y counter"/>
    <command code="74" name="analog block control"/>
    <command code="7e" name="digital block control"/>
  </commands>

  <sequence name="setup">
    <send command="12"/><wait/>
    <send command="01" data="last_gate.lo last_gate.hi 00"/>
    <send command="11" data="03"/>
  </sequence>
  <sequence name="power-on"><send command="22" data="c0"/><send command="20"/><wait/></sequence>
  <sequence name="refresh"><send command="20"/></sequence>
  <!-- As GxEPD2 does. The datasheets list 03; bit 7 first starts the clock, which may be off. -->
  <sequence name="power-off"><send command="22" data="83"/><send command="20"/><wait/></sequence>
  <sequence name="sleep"><send command="10" data="01"/></sequence>
  <!-- No listed value of 0x22 loads and displays without reading the sensor, so a forced
       temperature takes two steps. -->
  <sequence name="otp">
    <send command="3c" data="01"/>
    <send when="not-forced" command="18" data="80"/>
    <send when="not-forced" command="22" data="f7"/>
    <send when="forced" command="1a" data="celsius.lo 00"/>
    <send when="forced" command="22" data="91"/>
    <send when="forced" command="20"/><wait/>
    <send when="forced" command="22" data="c7"/>
  </sequence>
  <sequence name="load">
    <send when="not-forced" command="18" data="80"/>
    <send when="not-forced" command="22" data="b1"/>
    <send when="forced" command="1a" data="celsius.lo 00"/>
    <send when="forced" command="22" data="91"/>
    <send command="20"/><wait/>
  </sequence>
  <sequence name="window">
    <send command="44" data="left.byte right.byte"/>
    <send command="45" data="top.lo top.hi bottom.lo bottom.hi"/>
    <send command="4e" data="left.byte"/>
    <send command="4f" data="top.lo top.hi"/>
  </sequence>
  <sequence name="old"><send command="26"/></sequence>
  <sequence name="new"><send command="24"/></sequence>
  <sequence name="bw"><send command="24"/></sequence>
  <sequence name="red"><send command="26"/></sequence>
  <read-back vcom="2d"/>
</chip>
