<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420_M01 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew042m01" title="Good Display GDEW042M01, 4.2 inch"
       chip="uc8176" width="400" height="300" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_420_M01"
       marks="cable WFT042CZ15">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1.4"/>
  <rail name="gate" default="16"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
