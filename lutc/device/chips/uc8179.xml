<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8179c datasheet C0.6. -->
<chip id="uc8179" like="uc" zephyr="true" aliases="gd7965" layout="uc6" sources="800" gates="600" groups="7"
      groups-bwr="10">
  <registers>
    <register code="01" name="power" reset="07 17 3a 3a 03"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="06"/>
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
  <rail name="vsh" register="01" byte="2" mask="3f"><codes from="00" to="3f" values="2.4" step="0.2"/></rail>
  <rail name="vsl" register="01" byte="3" mask="3f"><codes from="00" to="3f" values="-2.4" step="-0.2"/></rail>
  <rail name="vsh2" register="01" byte="4" mask="3f"><codes from="00" to="3f" values="2.4" step="0.2"/></rail>
  <rail name="gate" register="01" byte="1" mask="07"><codes from="00" values="9 10 11 12 17 18 19 20"/></rail>
  <rail name="vcom" register="82" mask="7f"><codes from="00" to="4f" values="-0.1" step="-0.05"/></rail>
  <rates register="30" mask="0f">
    <codes from="00" values="5 10 15 20 30 40 50 60 70 80 90 100 110 130 150 200"/>
  </rates>
  <setting name="border" register="50" mask="b0" polarity="01" flips="30">
    <choice name="float" value="b0" match="80"/><choice name="table" value="30"/>
    <choice name="row0" value="00"/>
    <choice name="row2" value="10" mode="bw"/><choice name="row1" value="20" mode="bw"/>
    <choice name="row1" value="10" mode="bwr"/><choice name="row3" value="20" mode="bwr"/>
  </setting>
  <setting name="copy" register="50" mask="08">
    <choice name="no" value="00"/><choice name="yes" value="08"/>
  </setting>
  <xon register="2a" byte="1"/>
  <xon register="2a" byte="0" mask="c0"/>
  <hazard register="2b" mask="03" effect="lets the chip skip groups, which lutc still counts"/>
  <timing tail-frames="2" fixed-ms="140" power-on-ms="134" power-off-ms="40" measured="true"/>
  <sequence name="setup"><send command="61" data="width.hi width.lo height.hi height.lo"/></sequence>
  <sequence name="window">
    <send when="no-window" command="92"/>
    <send when="window" command="91"/>
    <send when="window" command="90"
          data="left.hi left.lo right.hi right.lo top.hi top.lo bottom.hi bottom.lo 01"/>
  </sequence>
  <otp ranges="up-to" ranges-at="1" records-at="73" stride="247" count="12" second-bank="3072"
       mode-at="13" border-at="31" border-choice-at="19">
    <copy from="0" bits="f0" register="30"/>
    <copy from="0" bits="08" register="52" mask="08"/>
    <copy from="0" bits="07" register="01" byte="1" mask="07"/>
    <copy from="1" bits="c0" register="52" mask="03"/>
    <copy from="1" bits="3f" register="01" byte="2"/>
    <copy from="2" bits="c0" register="2a" mask="c0"/>
    <copy from="2" bits="3f" register="01" byte="3"/>
    <copy from="3" bits="c0" register="2b" byte="1" mask="c0"/>
    <copy from="3" bits="3f" register="01" byte="4"/>
    <copy from="4" register="2a" byte="1"/>
    <copy from="5" register="82"/>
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
