<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290_GDEY029T94 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdey029t94" title="Good Display GDEY029T94, 2.9 inch"
       chip="ssd1680" width="128" height="296" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_290_GDEY029T94"
       marks="cable FPC-A005">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
