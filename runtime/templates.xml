<?xml version="1.0" encoding="UTF-8"?>
<!--
  Expands the Java files under ${templates} into ${output}, once for each of int, long and double.
  The pom runs it. A template is ordinary Java in which these words stand for a type:

    prim     Prim     PrimBox      int, Int and Integer, for one
    prim2    Prim2    Prim2Box     another of the three
    prim3    Prim3    Prim3Box     the one that is left

  So PrimPred.java gives IntPred, LongPred and DoublePred. A template with Prim2 in its name is
  expanded for all six pairs: PrimToPrim2Fn.java gives IntToLongFn, IntToDoubleFn and so on.
-->
<project name="templates" default="expand">
  <target name="expand">
    <!-- Any change starts afresh, so that a deleted template leaves no class behind. -->
    <dependset>
      <sources>
        <file file="${ant.file.templates}"/>
        <dirset dir="${templates}"/>
        <fileset dir="${templates}"/>
      </sources>
      <targetfileset dir="${output}"/>
    </dependset>
    <expand first="Int" second="Long" third="Double" files="**/*.java"/>
    <expand first="Long" second="Int" third="Double" files="**/*.java"/>
    <expand first="Double" second="Int" third="Long" files="**/*.java"/>
    <expand first="Int" second="Double" third="Long" files="**/*Prim2*.java"/>
    <expand first="Long" second="Double" third="Int" files="**/*Prim2*.java"/>
    <expand first="Double" second="Long" third="Int" files="**/*Prim2*.java"/>
  </target>

  <property name="keyword.Int" value="int"/>
  <property name="keyword.Long" value="long"/>
  <property name="keyword.Double" value="double"/>
  <property name="box.Int" value="Integer"/>
  <property name="box.Long" value="Long"/>
  <property name="box.Double" value="Double"/>

  <macrodef name="expand">
    <attribute name="first"/>
    <attribute name="second"/>
    <attribute name="third"/>
    <attribute name="files"/>
    <sequential>
      <copy todir="${output}" encoding="UTF-8">
        <fileset dir="${templates}" includes="@{files}"/>
        <filtermapper>
          <replacestring from="Prim2" to="@{second}"/>
          <replacestring from="Prim" to="@{first}"/>
        </filtermapper>
        <filterchain>
          <tokenfilter>
            <replacestring from="Prim3Box" to="${box.@{third}}"/>
            <replacestring from="Prim3" to="@{third}"/>
            <replacestring from="prim3" to="${keyword.@{third}}"/>
            <replacestring from="Prim2Box" to="${box.@{second}}"/>
            <replacestring from="Prim2" to="@{second}"/>
            <replacestring from="prim2" to="${keyword.@{second}}"/>
            <replacestring from="PrimBox" to="${box.@{first}}"/>
            <!-- Not in a longer word, such as "primitive". -->
            <replaceregex pattern="Prim(?![a-z])" replace="@{first}" flags="g"/>
            <replaceregex pattern="prim(?![a-z])" replace="${keyword.@{first}}" flags="g"/>
            <replacestring from=" a {@code int}" to=" an {@code int}"/>
            <replaceregex pattern="^package "
                replace="// Expanded from a template in runtime/src/*/templates. Edit that, not this.&#10;package "/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>
</project>
