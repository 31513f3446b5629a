<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290_M06 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew029m06" title="Good Display GDEW029M06, 2.9 inch"
       chip="uc8151d" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GxEPD2_290_M06, EPD_2in9_DES, waveshare-2in9-des, ThinkInk_290_Mono_M06"
       marks="cable WFT0290CZ10">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
