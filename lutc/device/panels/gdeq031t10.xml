<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_310_GDEQ031T10 of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="gdeq031t10" title="Good Display GDEQ031T10, 3.1 inch, as in the T-Deck Pro"
       chip="uc8253" width="240" height="320" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="LilyGo T-Deck Pro, GxEPD2_310_GDEQ031T10, EP31_240x320">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
