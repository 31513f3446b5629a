<?xml version="1.0" encoding="UTF-8"?>
<!-- No datasheet is public. From the Xteink and EEGO drivers of Free-Ink/freeink-sdk: only the codes
     that they send are here. The reset values are unknown, so those of the Xteink X3's set-up stand
     in. Source volts are guessed as 3 + n / 10, VCOM and times as on the UC8179, and rates as on the
     UC8253. The X3 sets no resolution: its window is always on. -->
<chip id="uc8279" like="uc" aliases="uc8279c uc8279d" layout="uc7" sources="800" gates="600" groups="7"
      groups-bwr="0" known-codes-only="true" psr-after-power-on="true">
  <registers>
    <register code="01" name="power" reset="43 00 78 78 17"/>
    <register code="00" name="psr" reset="1f 4a" host="cf"/>
    <register code="30" name="pll" reset="0f"/>
    <register code="82" name="vcom" reset="24"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="49"/>
    <register code="21" name="lut_ww" table="49"/>
    <register code="22" name="lut_kw" table="49"/>
    <register code="23" name="lut_wk" table="49"/>
    <register code="24" name="lut_kk" table="49"/>
  </registers>
  <rail name="vsh" register="01" byte="2"><codes from="72" every="6" values="14.4 15" trust="guess"/></rail>
  <rail name="vsl" register="01" byte="3"><codes from="72" every="6" values="-14.4 -15" trust="guess"/></rail>
  <rail name="vsh2" register="01" byte="4"><codes from="17" values="5.3" trust="guess"/></rail>
  <rail name="gate" register="01" byte="1"><codes from="00" values="20" trust="guess"/></rail>
  <rail name="vcom" register="82"><codes from="24" every="14" values="-1.9 -2.6" trust="guess"/></rail>
  <rates register="30" doubt="drivers send only 0E and 0F, which mean 75 and 80 Hz on the UC8253">
    <codes from="0e" values="75 80" trust="guess"/>
  </rates>
  <timing tail-frames="2" fixed-ms="140" power-on-ms="134" power-off-ms="40" measured="false"/>
  <commands><command code="e1" name="gate scan"/></commands>
  <sequence name="setup"/>
  <sequence name="window">
    <send command="91"/>
    <send command="90" data="left.hi left.lo right.hi right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
</chip>
