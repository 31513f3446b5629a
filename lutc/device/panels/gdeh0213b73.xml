<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_B73 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdeh0213b73" title="Good Display GDEH0213B73, 2.13 inch"
       chip="ssd1675b" width="122" height="250" colors="bw"
       gate-scan="ascending"
       names="GxEPD2_213_B73, ThinkInk_213_Mono_B73"
       marks="cable HINK-E0213A22-A0">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-2"/>
  <rail name="gate" default="19"/>
</panel>
