<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_420_GYE042A87 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gye042a87" title="GYE042A87, 4.2 inch"
       chip="ssd1683" width="400" height="300" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_420_GYE042A87"
       marks="cable HINK-E042-A07-FPC-A1">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
