<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290_T5 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew029t5" title="Good Display GDEW029T5, 2.9 inch, as in the first MagTag"
       chip="uc8151c" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="MagTag, GxEPD2_290_T5, ThinkInk_290_Grayscale4_T5"
       marks="cable WFT0290CZ10">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-0.5"/>
  <rail name="gate" default="16"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
