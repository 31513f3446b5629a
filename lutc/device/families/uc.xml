<?xml version="1.0" encoding="UTF-8"?>
<!-- What the UltraChip parts share. Each chip replaces what differs. -->
<chip id="uc" family="uc" busy="low" ram="window">
  <rail name="vsh" register="01" byte="2" mask="3f">
    <codes from="00" to="2b" values="2.4" step="0.2"/>
    <codes from="2c" to="3f" values="11" trust="unlisted"/>
  </rail>
  <rail name="vsl" register="01" byte="3" mask="3f">
    <codes from="00" to="2b" values="-2.4" step="-0.2"/>
    <codes from="2c" to="3f" values="-11" trust="unlisted"/>
  </rail>
  <rail name="vsh2" register="01" byte="4" mask="3f">
    <codes from="00" to="2b" values="2.4" step="0.2"/>
    <codes from="2c" to="3f" values="11" trust="unlisted"/>
  </rail>
  <rail name="gate" register="01" byte="1" mask="03"><codes from="00" values="16 15 14 13"/></rail>
  <rail name="vcom" register="82" mask="3f"><codes from="00" to="3a" values="-0.1" step="-0.05"/></rail>
  <!-- 200 M / (7 N) Hz for code 8 M + N. Datasheets print 150 for 29, where this gives 143. -->
  <rates register="30" mask="3f">
    <codes from="39" values="200 100 66.667 50 40 33.333 28.571"/>
    <codes from="31" values="171.429 85.714 57.143 42.857 34.286 28.571 24.49"/>
    <codes from="29" values="150" trust="guess"/>
    <codes from="2a" values="71.429 47.619 35.714 28.571 23.81 20.408"/>
    <codes from="21" values="114.286 57.143 38.095 28.571 22.857 19.048 16.327"/>
    <codes from="19" values="85.714 42.857 28.571 21.429 17.143 14.286 12.245"/>
    <codes from="11" values="57.143 28.571 19.048 14.286 11.429 9.524 8.163"/>
    <codes from="09" values="28.571 14.286 9.524 7.143 5.714 4.762 4.082"/>
  </rates>

  <setting name="source" register="00" mask="20">
    <choice name="registers" value="20"/><choice name="otp" value="00"/>
  </setting>
  <setting name="mode" register="00" mask="10">
    <choice name="bw" value="10"/><choice name="bwr" value="00"/>
  </setting>
  <setting name="border" register="50" mask="c0" polarity="10" flips="c0">
    <choice name="float" value="c0"/><choice name="float" value="00" mode="bw"/>
    <choice name="row2" value="40" mode="bw"/><choice name="row1" value="80" mode="bw"/>
    <choice name="row0" value="00" mode="bwr"/><choice name="row1" value="40" mode="bwr"/>
    <choice name="row3" value="80" mode="bwr"/>
  </setting>

  <zephyr>
    <property register="20" name="lutc"/>
    <property register="21" name="lutww"/>
    <property register="22" name="lutkw"/>
    <property register="23" name="lutwk"/>
    <property register="24" name="lutkk"/>
    <property register="25" name="lutbd"/>
    <property register="01" name="pwr"/>
    <property register="30" name="pll" cell="true"/>
    <property register="82" name="vdcs" cell="true"/>
  </zephyr>

  <commands>
    <command code="00" name="panel setting (PSR)"/>
    <command code="01" name="power setting (PWR)"/>
    <command code="02" name="power off (POF)"/>
    <command code="03" name="power off sequence (PFS)"/>
    <command code="04" name="power on (PON)"/>
    <command code="06" name="booster soft start (BTST)"/>
    <command code="07" name="deep sleep (DSLP)"/>
    <command code="10" name="data start transmission 1 (DTM1)"/>
    <command code="12" name="display refresh (DRF)"/>
    <command code="13" name="data start transmission 2 (DTM2)"/>
    <command code="15" name="dual SPI mode (DUSPI)"/>
    <command code="20" name="VCOM LUT (LUTC)"/>
    <command code="21" name="white to white LUT (LUTWW)"/>
    <command code="22" name="black to white or red LUT (LUTKW, LUTR)"/>
    <command code="23" name="white to black or white LUT (LUTWK, LUTW)"/>
    <command code="24" name="black to black or black LUT (LUTKK, LUTK)"/>
    <command code="25" name="border LUT (LUTBD)"/>
    <command code="2a" name="LUT option (LUTOPT)"/>
    <command code="2b" name="KW LUT option (KWOPT)"/>
    <command code="30" name="PLL control"/>
    <command code="41" name="temperature sensor selection (TSE)"/>
    <command code="50" name="VCOM and data interval (CDI)"/>
    <command code="52" name="end voltage setting (EVS)"/>
    <command code="60" name="TCON setting"/>
    <command code="61" name="resolution setting (TRES)"/>
    <command code="65" name="first gate and source (GSST)"/>
    <command code="82" name="VCOM DC setting (VDCS)"/>
    <command code="90" name="partial window (PTL)"/>
    <command code="91" name="partial in (PTIN)"/>
    <command code="92" name="partial out (PTOUT)"/>
    <command code="e0" name="cascade setting (CCSET)"/>
    <command code="e3" name="power saving (PWS)"/>
    <command code="e5" name="force temperature (TSSET)"/>
  </commands>

  <sequence name="setup"><send command="61" data="width.lo height.hi height.lo"/></sequence>
  <sequence name="power-on"><send command="04"/><wait/></sequence>
  <sequence name="refresh"><send command="12"/></sequence>
  <sequence name="power-off"><send command="02"/><wait/></sequence>
  <sequence name="sleep"><send command="07" data="a5"/></sequence>
  <sequence name="otp">
    <send when="not-forced" command="e0" data="00"/>
    <send when="forced" command="e0" data="02"/>
    <send when="forced" command="e5" data="celsius.lo"/>
  </sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90" data="left.lo right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
  <sequence name="old"><send command="10"/></sequence>
  <sequence name="new"><send command="13"/></sequence>
  <sequence name="bw"><send command="10"/></sequence>
  <sequence name="red"><send command="13"/></sequence>
  <read-back otp="a2"/>
</chip>
