<?xml version='1.1'?><!DOCTYPE a [<!ENTITY e '&#1;'><!ATTLIST a b CDATA 'x'>]><a>&e;</a>
﻿<?xml version='1.0' encoding='UTF-8'?><a/><b/>