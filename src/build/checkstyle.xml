<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's business; these rules are about size, naming, Javadoc and likely mistakes. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <!-- The checks named "api" apply to the public API, as docs/architecture.md lists it, and to the classes that it inherits from. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="api"/>
    <property name="files" value="(Driver|GranuleSpi)\.java$|^(?!.*main.java.org.gtsurvey.((convert|leveller|survex|twelved)\W)?\w+\.java$)(?!.*\W(Alignment|FileStoreFactory|FolderStoreFactory|HeightFormat|HeightReader)\.java$)"/>
  </module>
  <module name="TreeWalker">
    <module name="JavadocMethod">
      <property name="id" value="api"/>
      <property name="accessModifiers" value="public"/>
      <property name="allowedAnnotations" value="Internal"/>
      <property name="allowInlineReturn" value="true"/>
      <property name="validateThrows" value="true"/>
    </module>
    <module name="JavadocType">
      <property name="id" value="api"/>
      <property name="scope" value="public"/>
    </module>
    <module name="JavadocVariable">
      <property name="id" value="api"/>
      <property name="accessModifiers" value="public"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="api"/>
      <property name="allowedAnnotations" value="Internal"/>
    </module>
    <module name="MissingJavadocType">
      <property name="id" value="api"/>
    </module>
    <module name="Regexp">
      <property name="id" value="api"/>
      <property name="format" value=" @Internal(?&lt;!@hidden\s{1,9}\*/\s{1,9}@Internal)\s+(@Override\s+)?public"/>
      <property name="illegalPattern" value="true"/>
      <property name="message" value="An internal member needs @hidden as the last tag of its Javadoc."/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="CovariantEquals"/>
    <module name="DefaultComesLast"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="FinalClass"/>
    <module name="IllegalImport"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodLength">
      <property name="max" value="80"/>
    </module>
    <module name="MethodName"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="NestedIfDepth">
      <property name="max" value="3"/>
    </module>
    <module name="NoFinalizer"/>
    <module name="OneTopLevelClass"/>
    <module name="PackageName">
      <property name="format" value="^org\.gtsurvey(\.(?!util)[a-z]+)*$"/>
    </module>
    <module name="ParameterName"/>
    <module name="RedundantImport"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="TypeName"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="UpperEll"/>
  </module>
</module>
