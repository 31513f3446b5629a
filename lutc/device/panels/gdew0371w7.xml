<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_371 of ZinggJM/GxEPD2.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="gdew0371w7" title="Good Display GDEW0371W7, 3.7 inch"
       chip="uc8171" width="240" height="416" colors="bw"
       gate-scan="ascending" source-scan="ascending"
       names="GxEPD2_371">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1.5"/>
  <rail name="gate" default="20"/>
  <setup><send command="06" data="17 17 1d"/></setup>
</panel>
