<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8171c datasheet C0.8. It gives both 9 V and 20 V as the gates' default; lutc sends 20 V. The
     times are from GxEPD2_371.h, whose one refresh with a known table gives the fixed part. -->
<chip id="uc8171" like="uc8179" zephyr="false" aliases="il0324 gd8102" sources="240" gates="512">
  <registers>
    <register code="01" name="power" reset="07 00 26 26 03" default="07 07 26 26 03"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="04"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="31 07" host="0b"/>
    <register code="20" name="lut_vcom" table="60"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="60"/>
    <register code="23" name="lut_wk" table="60"/>
    <register code="24" name="lut_kk" table="60"/>
    <register code="25" name="lut_border" table="42"/>
    <register code="2a" name="lut_option" reset="00 00"/>
    <register code="2b" name="kw_option" reset="00 00 00"/>
    <register code="52" name="end_levels" reset="02"/>
  </registers>
  <rail name="vcom" register="82" mask="3f">
    <codes from="00" to="3a" values="-0.1" step="-0.05"/>
  </rail>
  <rates register="30" mask="0f">
    <codes from="00" to="0e" values="10" step="10"/>
    <codes from="0f" values="200"/>
  </rates>
  <hazard register="01" byte="1" mask="08" effect="swings VCOM to the gate rails"/>
  <hazard register="2b" mask="03" effect="lets the chip skip groups, which lutc still counts"/>
  <hazard register="50" byte="1" mask="10" effect="leaves the pixels at their last voltage (SDEND)"
          severity="warning"/>
  <timing tail-frames="2" fixed-ms="43" power-on-ms="126" power-off-ms="40" measured="true"/>
  <sequence name="setup"><send command="61" data="width.lo height.hi height.lo"/></sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90" data="left.lo right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
  <otp ranges="up-to" ranges-at="2" records-at="73" stride="247" count="12" second-bank="3072"
       mode-at="14" border-at="31" border-choice-at="20">
    <copy from="0" bits="f0" register="30"/>
    <copy from="0" bits="0f" register="01" byte="1" mask="0f"/>
    <copy from="1" bits="40" register="52" mask="08"/>
    <copy from="1" bits="3f" register="01" byte="2"/>
    <copy from="2" bits="c0" register="52" mask="03"/>
    <copy from="2" bits="3f" register="01" byte="3"/>
    <copy from="3" bits="c0" register="2a" mask="c0"/>
    <copy from="3" bits="3f" register="01" byte="4"/>
    <copy from="4" register="2a" byte="1"/>
    <copy from="5" bits="c0" register="2b" byte="1" mask="c0"/>
    <copy from="5" bits="3f" register="82"/>
    <copy mode="bw" from="6" length="42" register="20"/>
    <copy mode="bw" from="48" length="42" register="21"/>
    <copy mode="bw" from="90" length="42" register="22"/>
    <copy mode="bw" from="132" length="42" register="23"/>
    <copy mode="bw" from="174" length="42" register="24"/>
    <copy mode="bwr" from="6" register="2b" byte="2"/>
    <copy mode="bwr" from="7" length="60" register="20"/>
    <copy mode="bwr" from="67" length="60" register="22"/>
    <copy mode="bwr" from="127" length="60" register="23"/>
    <copy mode="bwr" from="187" length="60" register="24"/>
  </otp>
</chip>
