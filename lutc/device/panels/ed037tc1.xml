<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_370_TC1 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="ed037tc1" title="E Ink ED037TC1, 3.7 inch"
       chip="ssd1677" width="280" height="480" colors="bw"
       gate-scan="ascending" power-pin="true"
       names="3.7inch e-Paper, GxEPD2_370_TC1, EPD_3in7, waveshare-3in7"
       marks="cable ICA-FU-20">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.7"/>
  <rail name="gate" default="20"/>
  <setup><send command="0c" data="ae c7 c3 c0 c0"/></setup>
</panel>
