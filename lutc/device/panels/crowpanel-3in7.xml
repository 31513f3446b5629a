<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP37B_240x416 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="crowpanel-3in7" title="Elecrow CrowPanel 3.7 inch"
       chip="uc8253" width="240" height="416" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP37B_240x416">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
