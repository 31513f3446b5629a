<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP154Z_152x152 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="crowpanel-1in54" title="Elecrow CrowPanel 1.54 inch"
       chip="ssd1680" width="152" height="152" colors="bw"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP154Z_152x152">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
