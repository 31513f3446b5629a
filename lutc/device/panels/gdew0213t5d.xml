<?xml version="1.0" encoding="UTF-8"?>
<!-- From GxEPD2_213_T5D of ZinggJM/GxEPD2.
     The table that ships for it sets no rails, so its rails are the chip's defaults. No rating was found: those
     are also its maxima, and 0 to 50 °C is assumed. -->
<panel id="gdew0213t5d" title="Good Display GDEW0213T5D, 2.13 inch"
       chip="uc8151d" width="104" height="212" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true"
       names="GxEPD2_213_T5D"
       marks="cable WFT0213CZ16">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <rail name="vcom" default="-0.5"/>
</panel>
