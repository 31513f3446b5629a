<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8251d datasheet A0.1. It prints 31 as the reset value of 0x50, but D7 in its table of OTP
     defaults, which fits the fields. Its text and its flow chart test bank 1 of the OTP first, and its
     table of steps bank 0. No times are public: these are the UC8151D's. -->
<chip id="uc8251d" like="uc" aliases="uc8251" layout="uc8" sources="176" gates="296" groups="7" groups-bwr="10">
  <registers>
    <register code="01" name="power" reset="03 00 3f 3f 0d"/>
    <register code="00" name="psr" reset="0f" host="cf"/>
    <register code="30" name="pll" reset="09"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="80"/>
    <register code="21" name="lut_ww" table="56"/>
    <register code="22" name="lut_kw" table="80"/>
    <register code="23" name="lut_wk" table="80"/>
    <register code="24" name="lut_kk" table="80"/>
    <register code="2a" name="lut_option" reset="00 00 00 ff 03"/>
  </registers>
  <rail name="vsh" register="01" byte="2" mask="3f"><codes from="00" to="3f" values="2.4" step="0.2"/></rail>
  <rail name="vsl" register="01" byte="3" mask="3f"><codes from="00" to="3f" values="-2.4" step="-0.2"/></rail>
  <rail name="vsh2" register="01" byte="4" mask="3f"><codes from="00" to="3f" values="2.4" step="0.2"/></rail>
  <rail name="gate" register="01" byte="1" mask="0f"><codes from="00" to="0a" values="20" step="-1"/></rail>
  <rail name="vcom" register="82" mask="7f"><codes from="00" to="7e" values="-0.1" step="-0.1"/></rail>
  <rates register="30" mask="1f">
    <codes from="00" to="17" values="5" step="5"/>
    <codes from="18" to="1f" values="130" step="10"/>
  </rates>
  <xon register="2a" byte="0"/>
  <xon register="2a" byte="1"/>
  <xon register="2a" byte="2" mask="0f"/>
  <hazard register="2a" byte="2" mask="c0" severity="warning"
          effect="selects an option that the datasheet does not explain (EOPT, ESO)"/>
  <hazard register="2a" byte="4" mask="c0" effect="lets the chip skip groups, which lutc still counts"/>
  <timing tail-frames="2" fixed-ms="3" power-on-ms="90" power-off-ms="40" measured="false"/>
  <otp ranges="up-to" ranges-at="26" records-at="37" stride="331" count="12" second-bank="4096"
       second-bank-wins="true" mode-at="2">
    <copy from="0" register="30"/>
    <copy from="1" length="4" register="01" byte="1"/>
    <copy from="5" register="82"/>
    <copy from="6" length="3" register="2a"/>
    <copy mode="bw" from="11" length="56" register="20"/>
    <copy mode="bw" from="67" length="56" register="21"/>
    <copy mode="bw" from="123" length="56" register="22"/>
    <copy mode="bw" from="179" length="56" register="23"/>
    <copy mode="bw" from="235" length="56" register="24"/>
    <copy mode="bwr" from="9" length="2" register="2a" byte="3"/>
    <copy mode="bwr" from="11" length="80" register="20"/>
    <copy mode="bwr" from="91" length="80" register="22"/>
    <copy mode="bwr" from="171" length="80" register="23"/>
    <copy mode="bwr" from="251" length="80" register="24"/>
  </otp>
</chip>
