<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP122_192x176 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdem0122t61" title="Good Display GDEM0122T61, 1.22 inch"
       chip="ssd1681" width="192" height="176" colors="bw"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP122_192x176">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="01" data="af 00 00"/></setup>
</panel>
