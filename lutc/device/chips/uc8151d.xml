<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8151d datasheet B0.6, which leaves the tables out: their lengths come from a hardware report
     (olikraus/u8g2). VSH and VSL codes mean 4 V more than on the UC8151C. -->
<chip id="uc8151d" zephyr="true" like="uc" layout="uc6" sources="160" gates="296" groups="6" groups-bwr="10"
      planes="copied" difference="has 6 groups (10 in bwr) and reads code 0x2b as 15 V">
  <registers>
    <register code="01" name="power" reset="03 00 26 26 03"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="3c"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="60"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="60"/>
    <register code="23" name="lut_wk" table="60"/>
    <register code="24" name="lut_kk" table="60"/>
    <register code="2a" name="lut_option" reset="00 00"/>
  </registers>
  <rail name="vsh" register="01" byte="2" mask="3f">
    <codes from="00" to="2b" values="6.4" step="0.2"/>
    <codes from="2c" to="3f" values="15" trust="unlisted"/>
  </rail>
  <rail name="vsl" register="01" byte="3" mask="3f">
    <codes from="00" to="2b" values="-6.4" step="-0.2"/>
    <codes from="2c" to="3f" values="-15" trust="unlisted"/>
  </rail>
  <rail name="gate" register="01" byte="1" mask="03"><codes from="00" values="20 19 18 17"/></rail>
  <xon register="2a" byte="0" mask="3f"/>
  <hazard register="01" byte="1" mask="04" effect="swings VCOM to the gate rails"/>
  <timing tail-frames="2" fixed-ms="3" power-on-ms="90" power-off-ms="40" measured="true"/>
</chip>
