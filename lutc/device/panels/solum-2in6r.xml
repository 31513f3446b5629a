<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP26R_152x296 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="solum-2in6r" title="Solum shelf label, 2.6 inch, red"
       chip="ssd1680" width="152" height="296" colors="bwr"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP26R_152x296">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup>
    <send command="74" data="54"/>
    <send command="7e" data="3b"/>
    <send command="0c" data="8f 8f 8f 3f"/>
  </setup>
</panel>
