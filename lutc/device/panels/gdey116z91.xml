<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_1160c_GDEY116Z91 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdey116z91" title="Good Display GDEY116Z91, 11.6 inch"
       chip="ssd1677" width="960" height="640" colors="bwr"
       gate-scan="ascending" default-rails="true"
       names="GxEPD2_1160c_GDEY116Z91"
       marks="cable FPV-K002">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
