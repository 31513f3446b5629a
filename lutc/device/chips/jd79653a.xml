<?xml version="1.0" encoding="UTF-8"?>
<!-- JD79653A datasheet Rev 0.01. The times are from GxEPD2_154_M09.h. Every upload sends 0x26 and
     0x31, so that all groups play and all take their rate from 0x30. An OTP record has only the
     rates of its groups, which lutc does not read. -->
<chip id="jd79653a" like="uc" aliases="jd79653" layout="uc7" sources="200" gates="200" groups="6" groups-bwr="8"
      vsh2="below-vsh" otp-supply-command="true">
  <registers>
    <register code="01" name="power" reset="03 0a 39 39 06"/>
    <register code="00" name="psr" reset="0f 09" default="cf 09" host="cf"/>
    <register code="30" name="pll" reset="3c"/>
    <register code="31" name="pll_option" reset="01"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="56"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="56"/>
    <register code="23" name="lut_wk" table="56"/>
    <register code="24" name="lut_kk" table="56"/>
    <register code="26" name="group_count" reset="00"/>
    <register code="2a" name="lut_option" reset="00 00 00"/>
  </registers>
  <rail name="vsh" register="01" byte="2" mask="3f">
    <codes from="00" to="39" values="3.6" step="0.2"/>
    <codes from="3a" to="3f" values="15"/>
  </rail>
  <rail name="vsl" register="01" byte="3" mask="3f">
    <codes from="00" to="39" values="-3.6" step="-0.2"/>
    <codes from="3a" to="3f" values="-15"/>
  </rail>
  <rail name="vsh2" register="01" byte="4">
    <codes from="00" to="3f" values="2.4" step="0.2"/>
    <codes from="80" to="fe" values="2.4" step="0.1"/>
  </rail>
  <!-- The datasheet lists two more codes, but they are over its absolute maximum of 20 V. -->
  <rail name="gate" register="01" byte="1" mask="0f">
    <codes from="00" to="0a" values="10" step="1"/>
    <codes from="0b" values="21 22" trust="unlisted"/>
  </rail>
  <xon register="2a" byte="1"/>
  <xon register="2a" byte="2"/>
  <hazard register="00" byte="1" mask="10" effect="leaves VCOM floating (VCMZ)"/>
  <hazard register="01" byte="1" mask="10" effect="swings VCOM to the gate rails"/>
  <hazard register="26" mask="03" effect="makes the chip play fewer groups than lutc counts" severity="warning"/>
  <hazard register="2a" mask="80" effect="leaves the pixels at their last voltage (EOPT)" severity="warning"/>
  <hazard register="31" mask="01" when="clear" effect="gives each group the rate in 0x25"/>
  <timing tail-frames="2" fixed-ms="44" power-on-ms="206" power-off-ms="62" measured="true"/>
  <commands>
    <command code="25" name="frame rate of each group"/>
    <command code="26" name="number of groups (SET_GROUP)"/>
    <command code="31" name="PLL mode selection"/>
  </commands>
  <otp ranges="up-to" ranges-at="1" records-at="12" stride="240" count="12" second-bank="3072"
       mode-at="2897">
    <copy from="0" register="82"/>
    <copy from="1" length="4" register="01" byte="1"/>
    <copy from="5" length="3" register="2a"/>
    <copy mode="bw" from="14" length="42" register="20"/>
    <copy mode="bw" from="56" length="42" register="21"/>
    <copy mode="bw" from="98" length="42" register="22"/>
    <copy mode="bw" from="140" length="42" register="23"/>
    <copy mode="bw" from="182" length="42" register="24"/>
    <copy mode="bwr" from="16" length="56" register="20"/>
    <copy mode="bwr" from="72" length="56" register="22"/>
    <copy mode="bwr" from="128" length="56" register="23"/>
    <copy mode="bwr" from="184" length="56" register="24"/>
  </otp>
</chip>
