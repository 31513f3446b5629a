<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_370_GDEY037T03 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdey037t03" title="Good Display GDEY037T03, 3.7 inch"
       chip="uc8253" width="240" height="416" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="GxEPD2_370_GDEY037T03, EP37_240x416"
       marks="cable FPC-F002">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
