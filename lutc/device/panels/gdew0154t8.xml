<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_154_T8 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0154t8" title="Good Display GDEW0154T8, 1.54 inch"
       chip="uc8151c" width="152" height="152" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_154_T8, ThinkInk_154_Grayscale4_T8"
       marks="cable WFT0154CZ17">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-0.5"/>
  <rail name="gate" default="16"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
