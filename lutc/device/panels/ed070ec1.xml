<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP7_960x640 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="ed070ec1" title="E Ink ED070EC1, 7.0 inch"
       chip="ssd1677" width="960" height="640" colors="bw"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP7_960x640">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="0c" data="ae c7 c3 c0 80"/></setup>
</panel>
