<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8151c datasheet A0.1. No sheet says that it copies the planes, but drivers rely on that. -->
<chip id="uc8151c" like="uc" aliases="il0373" layout="uc6" sources="160" gates="296" groups="7" planes="copied"
      difference="has 7 groups and reads code 0x2b as 11 V">
  <registers>
    <register code="01" name="power" reset="03 00 26 26 03"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="3c"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="44"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="42"/>
    <register code="23" name="lut_wk" table="42"/>
    <register code="24" name="lut_kk" table="42"/>
  </registers>
  <xon register="20" byte="42" mask="7f"/>
  <hazard register="01" byte="1" mask="04" effect="swings VCOM to the gate rails"/>
  <hazard register="20" byte="43" mask="7f" effect="selects high-voltage VCOM for a group (ST_CHV)"/>
  <timing tail-frames="2" fixed-ms="3" power-on-ms="58" power-off-ms="21" measured="true"/>
</chip>
