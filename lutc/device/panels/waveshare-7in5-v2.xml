<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_7in5_V2_old.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-7in5-v2" title="Waveshare 7.5 inch V2" chip="uc8179" width="800" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GDEW075T7, 7.5inch e-Paper V2, EPD_7in5_V2_old, waveshare-7in5-v2-old, GxEPD2_750_T7, EP75_800x480"
       marks="cable WFT0583CZ61">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.9"/>
  <register code="01" default="17"/> <!-- with BD_EN, the border's own supply -->
  <setup>
    <send command="06" data="27 27 2f 17"/>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
