<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_583_GDEQ0583T31 of ZinggJM/GxEPD2.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="gdeq0583t31" title="Good Display GDEQ0583T31, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="GxEPD2_583_GDEQ0583T31"
       marks="cable P583010-MF1-B">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
</panel>
