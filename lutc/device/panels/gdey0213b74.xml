<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_GDEY0213B74 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdey0213b74" title="Good Display GDEY0213B74, 2.13 inch"
       chip="ssd1680" width="122" height="250" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_213_GDEY0213B74, EP213B_122x250, ThinkInk_213_Mono_GDEY0213B74"
       marks="cable FPC-A002">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="21" data="00 80"/></setup>
</panel>
