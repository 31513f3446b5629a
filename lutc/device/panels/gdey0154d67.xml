<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_154_GDEY0154D67 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdey0154d67" title="Good Display GDEY0154D67, 1.54 inch"
       chip="ssd1681" width="200" height="200" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_154_GDEY0154D67"
       marks="cable FPC-B001">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
