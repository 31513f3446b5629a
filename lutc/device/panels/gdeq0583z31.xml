<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_583c_GDEQ0583Z31 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="gdeq0583z31" title="Good Display GDEQ0583Z31, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bwr"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="GxEPD2_583c_GDEQ0583Z31">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
</panel>
