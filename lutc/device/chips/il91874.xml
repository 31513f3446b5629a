<?xml version="1.0" encoding="UTF-8"?>
<!-- IL91874 datasheet v0.3. The two option bytes lead the VCOM table. Its drivers raise chip
     select after every byte. -->
<chip id="il91874" like="uc" aliases="ek79652" layout="uc6" sources="320" gates="300" groups="7"
      ram="inline" planes="copied" select="byte" vsh2="below-vsh">
  <registers>
    <register code="01" name="power" reset="03 00 26 26 03"/>
    <register code="00" name="psr" reset="07" default="0f" host="cf"/>
    <register code="30" name="pll" reset="3c"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="44" lead="2"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="42"/>
    <register code="23" name="lut_wk" table="42"/>
    <register code="24" name="lut_kk" table="42"/>
  </registers>
  <rail name="vcom" register="82" mask="7f"><codes from="00" to="4e" values="-0.1" step="-0.05"/></rail>
  <!-- A straight-line fit to the printed table, halved for each step of bits 7:6. -->
  <rates register="30">
    <codes from="80" to="9f" values="39.0625" step="0.68935"/>
    <codes from="40" to="5f" values="78.125" step="1.3787"/>
    <codes from="00" to="0f" values="156.25" step="2.7574"/>
    <codes from="20" to="3f" values="153.4926" step="-2.7574"/>
    <codes from="60" to="7f" values="76.7463" step="-1.3787"/>
    <codes from="a0" to="ba" values="38.3731" step="-0.68935"/>
    <codes from="c2" to="df" values="20.2206" step="0.344675"/>
  </rates>
  <xon register="20" byte="0" mask="7f"/>
  <hazard register="01" byte="1" mask="04" effect="swings VCOM to the gate rails"/>
  <hazard register="20" byte="1" mask="7f" effect="selects high-voltage VCOM for a group (ST_CHV)"/>
  <hazard register="01" byte="4" mask="40" effect="makes the red supply negative"/>
  <timing tail-frames="2" fixed-ms="4" power-on-ms="100" power-off-ms="29" measured="true"/>
  <commands>
    <command code="14" name="partial data start transmission 1 (PDTM1)"/>
    <command code="15" name="partial data start transmission 2 (PDTM2)"/>
  </commands>
  <sequence name="setup"><send command="61" data="width.hi width.lo height.hi height.lo"/></sequence>
  <!-- There is no window register: the partial plane commands carry the window. -->
  <sequence name="window"/>
  <sequence name="old">
    <send when="no-window" command="10"/>
    <send when="window" command="14"
          data="left.hi left.lo top.hi top.lo columns.hi columns.lo rows.hi rows.lo"/>
  </sequence>
  <sequence name="new">
    <send when="no-window" command="13"/>
    <send when="window" command="15"
          data="left.hi left.lo top.hi top.lo columns.hi columns.lo rows.hi rows.lo"/>
  </sequence>
  <sequence name="bw">
    <send when="no-window" command="10"/>
    <send when="window" command="14"
          data="left.hi left.lo top.hi top.lo columns.hi columns.lo rows.hi rows.lo"/>
  </sequence>
  <sequence name="red">
    <send when="no-window" command="13"/>
    <send when="window" command="15"
          data="left.hi left.lo top.hi top.lo columns.hi columns.lo rows.hi rows.lo"/>
  </sequence>
  <otp ranges="below" ranges-at="2" records-at="256" stride="256" count="15" mode-at="33">
    <copy from="0" register="30"/>
    <copy from="1" bits="c0" register="01" byte="1" mask="03"/>
    <copy from="1" bits="3f" register="01" byte="2"/>
    <copy from="2" bits="40" register="01" byte="1" mask="04"/>
    <copy from="2" bits="3f" register="01" byte="3"/>
    <copy from="3" register="01" byte="4"/>
    <copy from="4" register="82"/>
    <copy from="6" length="44" register="20"/>
    <copy from="50" length="42" register="21"/>
    <copy from="92" length="42" register="22"/>
    <copy from="134" length="42" register="23"/>
    <copy from="176" length="42" register="24"/>
  </otp>
</chip>
