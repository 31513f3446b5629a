<?xml version="1.0" encoding="UTF-8"?>
<!-- UC8253c datasheet A0.6. The times are the UC8276's: GxEPD2 gives the same power times for
     its GDEY037T03, but no refresh with a known table. The sheet does not say that the planes are
     exchanged: Waveshare confirmed it to Zephyr, and its EPD_3in52.c allows for it. -->
<chip id="uc8253" zephyr="true" like="uc" layout="uc7" sources="240" gates="480" groups="6" groups-bwr="8"
      planes="exchanged">
  <registers>
    <register code="01" name="power" reset="03 10 3f 3f 0d"/>
    <register code="00" name="psr" reset="0f 0d" host="cf"/>
    <register code="30" name="pll" reset="09"/>
    <register code="82" name="vcom" reset="00"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="56"/>
    <register code="21" name="lut_ww" table="42"/>
    <register code="22" name="lut_kw" table="56"/>
    <register code="23" name="lut_wk" table="56"/>
    <register code="24" name="lut_kk" table="56"/>
    <register code="2a" name="lut_option" reset="00 00 00 ff 00"/>
  </registers>
  <rail name="vsh" register="01" byte="2" mask="3f"><codes from="00" to="3f" values="2.4" step="0.2"/></rail>
  <rail name="vsl" register="01" byte="3" mask="3f"><codes from="00" to="3f" values="-2.4" step="-0.2"/></rail>
  <rail name="vsh2" register="01" byte="4">
    <codes from="00" to="3f" values="2.4" step="0.2"/>
    <codes from="80" to="fe" values="2.4" step="0.1"/>
  </rail>
  <rail name="gate" register="01" byte="1" mask="0f"><codes from="00" to="0a" values="20" step="-1"/></rail>
  <rail name="vcom" register="82" mask="7f"><codes from="00" to="7e" values="-0.1" step="-0.1"/></rail>
  <rates register="30" mask="1f">
    <codes from="00" to="17" values="5" step="5"/>
    <codes from="18" to="1f" values="130" step="10"/>
  </rates>
  <xon register="2a" byte="1"/>
  <xon register="2a" byte="2"/>
  <hazard register="00" byte="1" mask="10" effect="leaves VCOM floating (VCMZ)"/>
  <hazard register="2a" mask="c0" effect="selects an option that the datasheet does not explain (EOPT, ESO)"
          severity="warning"/>
  <hazard register="2a" byte="4" mask="03" effect="lets the chip skip groups, which lutc still counts"/>
  <timing tail-frames="2" fixed-ms="21" power-on-ms="46" power-off-ms="40" measured="false"/>
  <!-- As GxEPD2 does after each refresh. -->
  <sequence name="soft-reset"><send command="00" data="1e 0d"/><wait/></sequence>
  <otp ranges="up-to" ranges-at="26" records-at="42" stride="233" count="17" second-bank="4096"
       mode-at="2">
    <copy from="0" register="30"/>
    <copy from="1" length="4" register="01" byte="1"/>
    <copy from="5" register="82"/>
    <copy from="6" length="3" register="2a"/>
    <copy mode="bw" from="9" length="42" register="20"/>
    <copy mode="bw" from="51" length="42" register="21"/>
    <copy mode="bw" from="93" length="42" register="22"/>
    <copy mode="bw" from="135" length="42" register="23"/>
    <copy mode="bw" from="177" length="42" register="24"/>
    <copy mode="bwr" from="9" length="56" register="20"/>
    <copy mode="bwr" from="65" length="56" register="22"/>
    <copy mode="bwr" from="121" length="56" register="23"/>
    <copy mode="bwr" from="177" length="56" register="24"/>
  </otp>
</chip>
