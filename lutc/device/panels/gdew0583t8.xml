<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_583_T8 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0583t8" title="Good Display GDEW0583T8, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="5.83inch e-Paper V2, GxEPD2_583_T8, EPD_5in83_V2, waveshare-5in83-v2"
       marks="Waveshare's V2, cable WFT0583CZ61">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-2"/>
  <rail name="gate" default="20"/>
  <setup>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
