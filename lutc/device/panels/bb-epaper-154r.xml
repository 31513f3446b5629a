<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP154R_152x152 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="bb-epaper-154r" title="1.54 inch, red, 152 x 152"
       chip="ssd1680" width="152" height="152" colors="bwr"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP154R_152x152">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="74" data="54"/>
    <send command="7e" data="3b"/>
    <send command="0c" data="8f 8f 8f 3f"/>
  </setup>
</panel>
