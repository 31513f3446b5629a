<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP213Z_122x250 of bitbank2/bb_epaper. Elecrow lists it with an SSD1680Z or a JD79661, which lutc
     does not support.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="crowpanel-2in13" title="Elecrow CrowPanel 2.13 inch"
       chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP213Z_122x250">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
