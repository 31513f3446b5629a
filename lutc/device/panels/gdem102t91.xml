<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_1020_GDEM102T91 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdem102t91" title="Good Display GDEM102T91, 10.2 inch"
       chip="ssd1677" width="960" height="640" colors="bw"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_1020_GDEM102T91"
       marks="cable FPC7705">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <setup><send command="0c" data="ae c7 c3 c0 ff"/></setup>
</panel>
