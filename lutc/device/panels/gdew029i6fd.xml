<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_290_I6FD of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="gdew029i6fd" title="Good Display GDEW029I6FD, 2.9 inch, flexible"
       chip="uc8151d" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="GxEPD2_290_I6FD"
       marks="cable WFT0290CZ10">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <rail name="vcom" default="-0.5"/>
</panel>
