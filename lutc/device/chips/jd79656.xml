<?xml version="1.0" encoding="UTF-8"?>
<!-- No datasheet is public. From the LCMEN2R13EFC1 drivers of todd-herbert/heltec-eink-modules and
     meshtastic/firmware, which send tables, 0x00 and 0x50, and no size or window. The rails, the
     rate, the times and the commands that program OTP are guessed to be the JD79653A's. -->
<chip id="jd79656" like="uc" layout="uc7" sources="128" gates="250" groups="6" groups-bwr="0" ram="whole"
      otp-supply-command="true" known-codes-only="true">
  <registers>
    <register code="01" name="power" reset="03 0a 39 39" sent="never"/>
    <register code="00" name="psr" reset="df" host="cf"/>
    <register code="30" name="pll" reset="3c" sent="never"/>
    <register code="82" name="vcom" reset="00" sent="never"/>
    <register code="50" name="cdi" reset="d7" host="3f"/>
    <register code="20" name="lut_vcom" table="56"/>
    <register code="21" name="lut_ww" table="56"/>
    <register code="22" name="lut_kw" table="56"/>
    <register code="23" name="lut_wk" table="56"/>
    <register code="24" name="lut_kk" table="56"/>
  </registers>
  <rail name="vsh" register="01" byte="2"><codes from="39" values="15" trust="guess"/></rail>
  <rail name="vsl" register="01" byte="3"><codes from="39" values="-15" trust="guess"/></rail>
  <rail name="vsh2" mask="00"><codes from="00" values="0"/></rail>
  <rail name="gate" register="01" byte="1"><codes from="0a" values="20" trust="guess"/></rail>
  <rail name="vcom" register="82"><codes from="00" values="-0.1" trust="guess"/></rail>
  <rates register="30" doubt="no driver sets the rate, so the chip runs at its own, whatever that is">
    <codes from="3c" values="50" trust="guess"/>
  </rates>
  <timing tail-frames="2" fixed-ms="44" power-on-ms="206" power-off-ms="62" measured="false"/>
  <sequence name="setup"/>
  <sequence name="otp"/>
  <sequence name="window"/>
  <read-back/>
</chip>
